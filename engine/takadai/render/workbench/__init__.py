"""What the workbench's templates are given: grids, next steps, and the parts of a record."""
