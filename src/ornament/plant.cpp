// Grows a plant.
