/** Drawing with XChart: panels, their arrangement, and files in PNG, SVG and PDF. */
@NullMarked
package org.capcover.reports.chart;

import org.jspecify.annotations.NullMarked;
