/** Reads best matches and orthologs from the sample of reconciled gene trees. */
@NullMarked
package org.bestmatch.orthology.sampled;

import org.jspecify.annotations.NullMarked;
