package org.bestmatch.family.grouping;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompositesTest {
    private static Scene fusionInA() {
        return new Scene()
                .length("aXY", 210)
                .clique("cX dX eX", 150)
                .clique("cY dY eY", 150)
                .covers("aXY", 1, 100, "cX dX eX", 160)
                .covers("aXY", 111, 210, "cY dY eY", 140);
    }

    @Test
    void aFusedGeneGivesAPieceToEachFamily() {
        assertThat(fusionInA().families()).containsExactly("aXY[1-105] cX dX eX", "aXY[106-210] cY dY eY");
    }

    @Test
    void aHitToTheOneGeneThatStandsForAFamilyIsEnough() {
        Scene scene = new Scene().length("aXY", 210).clique("cX dX eX", 150).clique("cY dY eY", 150);
        assertThat(scene.covers("aXY", 1, 100, "cX dX eX", 160)
                        .covers("aXY", 111, 210, "cY", 140)
                        .families())
                .containsExactly("aXY[1-105] cX dX eX", "aXY[106-210] cY dY eY");
    }

    @Test
    void aGenePlacedWithAFusedOneIsCutAlike() {
        assertThat(fusionInA().length("bXY", 210).placed("bXY", "aXY").families())
                .containsExactly("aXY[1-105] bXY[1-105] cX dX eX", "aXY[106-210] bXY[106-210] cY dY eY");
    }

    @Test
    void soIsOneThatIsPlacedWithThatOne() {
        assertThat(fusionInA()
                        .length("bXY", 210)
                        .length("cXY", 210)
                        .placed("cXY", "bXY")
                        .placed("bXY", "aXY")
                        .families())
                .containsExactly(
                        "aXY[1-105] bXY[1-105] cX cXY[1-105] dX eX", "aXY[106-210] bXY[106-210] cXY[106-210] cY dY eY");
    }

    @Test
    void aFusionThatTwoSpeciesShareJoinsNoFamilies() {
        assertThat(fusionInA()
                        .length("bXY", 210)
                        .clique("aXY bXY", 400)
                        .covers("bXY", 1, 100, "cX dX eX", 160)
                        .covers("bXY", 111, 210, "cY dY eY", 140)
                        .families())
                .containsExactly("aXY[1-105] bXY[1-105] cX dX eX", "aXY[106-210] bXY[106-210] cY dY eY");
    }

    @Test
    void threeGenesMayBeFused() {
        Scene scene = new Scene()
                .length("aXYZ", 300)
                .clique("cX dX", 150)
                .clique("cY dY", 150)
                .clique("cZ dZ", 150);
        scene.covers("aXYZ", 1, 100, "cX dX", 150).covers("aXYZ", 101, 200, "cY dY", 90);
        assertThat(scene.covers("aXYZ", 201, 300, "cZ dZ", 120).families())
                .containsExactly("aXYZ[1-100] cX dX", "aXYZ[101-200] cY dY", "aXYZ[201-300] cZ dZ");
    }

    @Test
    void twoPiecesInOneSpeciesAreASplitModel() {
        Scene scene = new Scene();
        for (String whole : new String[] {"b", "c", "d"}) {
            scene.length(whole, 200).covers(whole, 1, 100, "aN", 150).covers(whole, 101, 200, "aC", 150);
        }
        assertThat(scene.clique("b c d", 300).families()).containsExactly("aC* aN* b c d");
    }

    @Test
    void aDomainThatHasNearerRelativesMakesNoFusion() {
        assertThat(fusionInA().between("aY", "cY dY eY", 250).families())
                .containsExactly("aXY cX dX eX", "aY cY dY eY");
    }
}
