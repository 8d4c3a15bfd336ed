"""Made-up buildings, sized by statics of their own: nothing here imports the product."""
