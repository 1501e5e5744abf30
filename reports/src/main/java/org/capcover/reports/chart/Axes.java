package org.capcover.reports.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Locale;
import org.capcover.reports.table.TextFormats;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;

/** Makes the empty XChart charts that every plot starts from. */
public final class Axes {
  private Axes() {}

  public static XYChart titled(String xTitle, String yTitle, int width, int height) {
    XYChart chart = new XYChart(width, height);
    chart.setXAxisTitle(TextFormats.oneLine(xTitle));
    chart.setYAxisTitle(TextFormats.oneLine(yTitle));
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE).setChartTitleVisible(false).setLegendVisible(false);
    style.setChartPadding(4).setPlotBorderColor(Color.GRAY).setPlotContentSize(0.92);
    style.setAxisTitleFont(Lettering.FONT).setAxisTickLabelsFont(Lettering.FONT.deriveFont(14f));
    style
        .setAxisTitlePadding(5)
        .setAxisTicksLineVisible(false)
        .setPlotMargin(0)
        .setPlotTicksMarksVisible(false);
    style.setPlotGridLinesColor(new Color(0xe6e6e6)).setPlotGridLinesStroke(new BasicStroke(0.7f));
    style.setXAxisTickMarkSpacingHint(60).setYAxisTickMarkSpacingHint(36);
    style.setLocale(Locale.ROOT);
    return chart;
  }
}
