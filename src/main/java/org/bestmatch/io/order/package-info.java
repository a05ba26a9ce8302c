/** The files that tell where genes lie. */
@NullMarked
package org.bestmatch.io.order;

import org.jspecify.annotations.NullMarked;
