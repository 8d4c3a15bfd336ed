"""What the workbench shows and saves. Nothing here knows of HTTP."""
