/** Suites: YAML files, checked whole and resolved into instances, seeds and solvers. */
@NullMarked
package org.capcover.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
