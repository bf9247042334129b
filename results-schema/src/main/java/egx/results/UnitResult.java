package egx.results;

import egx.results.table.SummaryRow;
import egx.results.table.UndecidedRow;
import java.util.List;

/** A finished work unit with its share of the small tables. Stored, it is the unit's commit. */
public record UnitResult(
    UnitRecord record, List<SummaryRow> summary, List<UndecidedRow> undecided) {}
