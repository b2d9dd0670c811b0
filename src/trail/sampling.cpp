// Samples a curve on a hexagonal grid.
