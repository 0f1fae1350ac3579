"""All that stands between the raw word and transfer: stumbles, spelling, repairs and sentence boundaries."""
