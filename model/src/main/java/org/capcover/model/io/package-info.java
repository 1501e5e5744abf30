/**
 * The file formats. Start at {@link org.capcover.model.io.InstanceFiles} and {@link
 * org.capcover.model.io.CoverFiles}. A file that cannot be read or written raises an {@link
 * org.capcover.model.InputException} that names the file, the place and the cause.
 */
@NullMarked
package org.capcover.model.io;

import org.jspecify.annotations.NullMarked;
