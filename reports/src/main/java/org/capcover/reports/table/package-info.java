/** A finished table, and its text as CSV, Markdown, LaTeX and terminal output. */
@NullMarked
package org.capcover.reports.table;

import org.jspecify.annotations.NullMarked;
