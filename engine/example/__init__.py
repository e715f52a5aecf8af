"""The built-in example: a simulated landscape on two dates, with samples and its true map."""
