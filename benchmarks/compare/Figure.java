import java.util.List;
import java.util.Locale;

/** The median of some samples, with the least and the greatest. */
record Figure(double least, double median, double greatest) {
    static Figure of(List<Double> samples) {
        List<Double> sorted = samples.stream().sorted().toList();
        return new Figure(sorted.getFirst(), sorted.get(sorted.size() / 2), sorted.getLast());
    }

    /** The spread is the widest that the samples of both allow. */
    Figure over(Figure base) {
        return new Figure(least / base.greatest, median / base.median, greatest / base.least);
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.2f (%.2f–%.2f)", median, least, greatest);
    }
}
