package egx.compute;

/** The local cohomology H^index is not zero at this point, whose degree is reg - index. */
public record Witness(int index, LatticePoint point) {}
