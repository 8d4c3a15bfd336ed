"""The makers of the folders that take Takadai to a Windows PC with no network."""
