package org.bestmatch.io.config;

import java.util.List;
import org.bestmatch.data.sequence.SubstitutionModel;
import org.bestmatch.simulation.sequence.Evolver;
import org.bestmatch.simulation.sequence.Indels;
import org.bestmatch.simulation.sequence.RateVariation;

/** How sequences evolve, but for the scale and the rate of indels, which a study varies. */
public record SequenceSettings(SubstitutionModel model, RateVariation siteRates, int length, double indelLength) {
    static final List<String> KEYS =
            List.of("model", "length", "kappa", "frequencies", "rates", "gamma", "invariant", "indel_length");

    /** With equal frequencies, it gives two transitions for each transversion. */
    private static final double KAPPA = 4;

    private static final int LENGTH = 500;
    private static final int MAX_INDEL_LENGTH = 1000;

    private enum Model {
        JC,
        K80,
        HKY,
        GTR,
        WAG,
        LG,
        JTT
    }

    public static SequenceSettings read(Parameters given) {
        Settings indelLength = given.get("indel_length");
        if (indelLength.number(1) > MAX_INDEL_LENGTH) {
            throw indelLength.error("It must be at most " + MAX_INDEL_LENGTH + ", not " + indelLength.text() + ".");
        }
        return new SequenceSettings(
                model(given),
                new RateVariation(
                        AllowedRange.POSITIVE.of(given.get("gamma"), RateVariation.EQUAL.gammaShape()),
                        AllowedRange.BELOW_ONE.of(given.get("invariant"), 0)),
                AllowedRange.count(given.get("length"), Evolver.MAX_LENGTH, LENGTH),
                AllowedRange.AT_LEAST_ONE.of(indelLength, Indels.USUAL_LENGTH));
    }

    public Evolver evolver(double scale, double insertionRate, double deletionRate) {
        return new Evolver(model, siteRates, new Indels(insertionRate, deletionRate, indelLength), length, scale);
    }

    private static SubstitutionModel model(Parameters given) {
        Model model = Parameters.choice(given.get("model"), Model.WAG);
        if (model != Model.K80 && model != Model.HKY) {
            given.refuse("unless the model is k80 or hky", "kappa");
        }
        if (model != Model.HKY && model != Model.GTR) {
            given.refuse("unless the model is hky or gtr", "frequencies");
        }
        if (model != Model.GTR) {
            given.refuse("unless the model is gtr", "rates");
        }
        double kappa = AllowedRange.POSITIVE.of(given.get("kappa"), KAPPA);
        double[] frequencies = weights(given.get("frequencies"), "A, C, G and T", 0.3, 0.2, 0.2, 0.3);
        double[] rates = weights(given.get("rates"), "AC, AG, AT, CG, CT and GT", 1.5, 4, 0.8, 1.2, 5, 1);
        return switch (model) {
            case JC -> SubstitutionModel.jc();
            case K80 -> SubstitutionModel.k80(kappa);
            case HKY -> SubstitutionModel.hky(kappa, frequencies);
            case GTR -> SubstitutionModel.gtr(rates, frequencies);
            case WAG -> SubstitutionModel.wag();
            case LG -> SubstitutionModel.lg();
            case JTT -> SubstitutionModel.jtt();
        };
    }

    private static double[] weights(Settings setting, String order, double... otherwise) {
        if (!setting.isPresent()) {
            return otherwise;
        }
        if (setting.list().size() != otherwise.length) {
            throw setting.error("Give " + otherwise.length + " numbers, for " + order + ".");
        }
        return setting.list().stream().mapToDouble(AllowedRange.POSITIVE::of).toArray();
    }
}
