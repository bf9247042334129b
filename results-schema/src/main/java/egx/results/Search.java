package egx.results;

/**
 * What the chains of a hunt have done.
 *
 * @param examined the varieties that they drew or stepped to, with repeats
 * @param givenUp those of them that needed too much work, and were passed over
 * @param kept those that went on to the tables
 */
public record Search(long examined, long givenUp, long kept) {
  public static final Search NONE = new Search(0, 0, 0);

  Search plus(Search other) {
    return new Search(
        Math.addExact(examined, other.examined),
        Math.addExact(givenUp, other.givenUp),
        Math.addExact(kept, other.kept));
  }
}
