/** Reads quartets, best matches and orthologs from the histories that the model samples. */
@NullMarked
package org.bestmatch.orthology.sampled;

import org.jspecify.annotations.NullMarked;
