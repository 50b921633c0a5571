"""The switch of `accelerate()`, its report, and the hook that turns it on at start-up."""
