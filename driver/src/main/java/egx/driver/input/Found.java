package egx.driver.input;

/** The points of one entry, with what is known about them. */
record Found(long[][] points, Reading reading) {}
