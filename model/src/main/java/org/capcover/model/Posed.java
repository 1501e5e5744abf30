package org.capcover.model;

/**
 * The variant of an instance that is being solved. Costs and bounds compare only within one.
 *
 * @param expansion the factor on every radius
 * @param soft whether a ball may be opened several times
 */
public record Posed(double expansion, boolean soft) {
  /** The instance as it stands: no expansion, no copies. */
  public static final Posed PLAIN = new Posed(1, false);

  public Posed {
    if (!(expansion >= 1)) {
      throw new InputException("the expansion must be at least 1, but is " + expansion);
    }
  }
}
