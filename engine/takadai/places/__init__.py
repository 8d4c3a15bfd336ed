"""Where listed buildings stand, and what city models and hazard layers know of them."""
