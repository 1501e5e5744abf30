package org.capcover.model.io;

import org.capcover.model.InputException;

/** The formats that an instance is read from. */
public enum Format {
  /** Our own instance format. */
  JSON,
  /** A table of places, or of ball–point distances. */
  CSV,
  /** An OR-Library set cover problem. */
  ORLIB,
  /** TSPLIB coordinates or distances. */
  TSPLIB,
  /** An OR-Library p-median graph. */
  PMED,
  /** A PACE or DIMACS graph. */
  GR;

  /** Returns the format of this name, in any case. */
  public static Format named(String name) {
    for (Format format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new InputException(
        "there is no format " + Text.quote(name) + "; choose json, csv, orlib, tsplib, pmed or gr");
  }
}
