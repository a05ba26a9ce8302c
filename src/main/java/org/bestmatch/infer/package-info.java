/** The default method for one family: from its data to a sample of reconciled gene trees, and what is read from it. */
@NullMarked
package org.bestmatch.infer;

import org.jspecify.annotations.NullMarked;
