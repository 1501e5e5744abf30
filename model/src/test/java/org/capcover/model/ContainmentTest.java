package org.capcover.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ContainmentTest {
  @Test
  void forgivesDecimalRoundingAndNoMore() {
    assertThat(Containment.contains(0.4 - 0.1, 0.3, 1)).isTrue();
    assertThat(Containment.contains(0.3 * (1 + 2e-9), 0.3, 1)).isFalse();
    assertThat(Containment.contains(0.6, 0.3, 2)).isTrue();
  }

  @Test
  void aBallOfRadiusZeroHoldsOnlyItsCentre() {
    assertThat(Containment.contains(0, 0, 1)).isTrue();
    assertThat(Containment.contains(1e-300, 0, Double.POSITIVE_INFINITY)).isFalse();
  }

  @Test
  void expansionNeededIsAtLeastOne() {
    assertThat(Containment.expansionNeeded(0, 0)).isEqualTo(1);
    assertThat(Containment.expansionNeeded(0.4 - 0.1, 0.3)).isEqualTo(1);
    assertThat(Containment.expansionNeeded(6, 2)).isEqualTo(3);
    assertThat(Containment.expansionNeeded(1, 0)).isInfinite();
  }
}
