using System.Net;
using System.Text;

namespace Vcvrp.Benchmarks;

/// <summary>Cost above the least found, against time on a logarithmic axis, as SVG.</summary>
internal static class CostPlot
{
    private const int Left = 60, Right = 610, Top = 40, Bottom = 300, Octaves = 6, MostPercent = 20;
    private static readonly string[] Colours = ["#1565c0", "#c25400"];

    public static string Draw(string title, double seconds, params (string Name, (double Seconds, double Cost)[] Points)[] curves)
    {
        var least = curves.Min(curve => curve.Points.Min(point => point.Cost));
        double X(double time) => Right + (Right - Left) * Math.Log2(time / seconds) / Octaves;
        double Y(double percent) => Bottom - (Bottom - Top) * percent / MostPercent;
        var svg = new StringBuilder(
            """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 345" font-family="sans-serif" font-size="13">""");
        void Add(string element) => svg.Append('\n').Append(element);
        Add("""<rect width="700" height="345" fill="#fff"/>""");
        var caption = $"{WebUtility.HtmlEncode(title)}: cost above the best of these runs, by time on one thread";
        Add($"""<text x="{Left}" y="22" font-weight="bold">{caption}</text>""");
        for (var percent = 0; percent <= MostPercent; percent += 5)
        {
            Add($"""<path d="M{Left} {Y(percent)}H{Right}" stroke="#ddd"/>""");
            Add($"""<text x="{Left - 8}" y="{Y(percent) + 4}" text-anchor="end">{percent}%</text>""");
        }

        foreach (var time in Enumerable.Range(0, Octaves + 1).Select(halvings => seconds / (1 << halvings)))
        {
            Add($"""<text x="{X(time):F0}" y="{Bottom + 22}" text-anchor="middle">{time:0.##} s</text>""");
        }

        foreach (var ((name, points), colour) in curves.Zip(Colours))
        {
            var shown = points.Select(point => (X: X(point.Seconds), Y: Y(100 * (point.Cost / least - 1))))
                .Where(point => point.X >= Left - 1 && point.Y >= Top).ToList();
            var line = string.Join(' ', shown.Select(point => $"{point.X:F0},{point.Y:F0}").Distinct());
            Add($"""<polyline fill="none" stroke="{colour}" stroke-width="2.5" points="{line}"/>""");
            Add($"""<text x="{Right + 8}" y="{(shown.Count > 0 ? shown[^1].Y : Top) + 4:F0}" fill="{colour}">{name}</text>""");
        }

        return svg.Append("\n</svg>\n").ToString();
    }
}
