/** From one proteome for each species to gene families: the graph of search hits, and what to make of its clusters. */
@NullMarked
package org.bestmatch.proteome;

import org.jspecify.annotations.NullMarked;
