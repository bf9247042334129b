package egx.results.table;

/**
 * A row of the table intervals: a claim of a pruned sweep about sets that it did not store. Each
 * set between the two has this degree, and reg at most the bound.
 *
 * @param kind why it was drawn
 * @param least the label of a set, which need not represent its class
 * @param most the label of the largest; for a set that was computed it is the least, and the bound
 *     is its reg
 */
public record IntervalRow(
    int unit, String kind, String least, String most, long degree, long bound) {}
