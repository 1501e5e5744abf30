/**
 * Turns stored runs into statistics, tables, plots and a page. It serves the command line and is
 * not a supported API.
 */
@NullMarked
package org.capcover.reports;

import org.jspecify.annotations.NullMarked;
