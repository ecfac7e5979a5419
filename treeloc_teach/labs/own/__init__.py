"""The lab for a reader's own network: a page to get one, a page that hosts a model's own lab, and a page to save."""
