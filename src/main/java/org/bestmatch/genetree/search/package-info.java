/** Finds the most probable unrooted gene tree, and the plausible ones around it. */
@NullMarked
package org.bestmatch.genetree.search;

import org.jspecify.annotations.NullMarked;
