/** From one proteome for each species to a graph of related genes: what to search, and what to make of the hits. */
@NullMarked
package org.bestmatch.family.search;

import org.jspecify.annotations.NullMarked;
