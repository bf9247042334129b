package egx.compute;

/** The grading deg x = (form · x) / denominator, under which every generator has degree 1. */
public record Grading(LatticePoint form, long denominator) {}
