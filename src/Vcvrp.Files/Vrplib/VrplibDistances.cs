using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>The ways in which benchmark files give their distances.</summary>
internal static class VrplibDistances
{
    public static double Between(double[] from, double[] to, Rounding rounding)
    {
        var exact = double.Hypot(from[0] - to[0], from[1] - to[1]);
        return rounding switch
        {
            Rounding.Nearest => Math.Floor(exact + 0.5),
            Rounding.Up => Math.Ceiling(exact),
            Rounding.Dimacs => Math.Floor(exact * 10) / 10,
            _ => Math.Round(exact, 3),
        };
    }

    public static double[][] Euclidean(double[][] points, Rounding rounding)
    {
        VrplibText.Whole(points.Length, "The number of nodes in a matrix", most: RequestLimits.MaxMatrixLocations);
        return [.. points.Select(from => Array.ConvertAll(points, to => Between(from, to, rounding)))];
    }

    public static double[][] Explicit(VrplibText file, int count)
    {
        VrplibText.Whole(count, "The number of nodes in a matrix", most: RequestLimits.MaxMatrixLocations);
        var format = file.Text("EDGE_WEIGHT_FORMAT")?.ToUpperInvariant() ?? throw VrplibText.Missing("EDGE_WEIGHT_FORMAT");
        var weights = file.Section("EDGE_WEIGHT_SECTION") ?? throw VrplibText.Missing("EDGE_WEIGHT_SECTION");
        Func<int, (int First, int End)> columns = format switch
        {
            "FULL_MATRIX" => _ => (0, count),
            "LOWER_ROW" or "UPPER_COL" => row => (0, row),
            "LOWER_DIAG_ROW" or "UPPER_DIAG_COL" => row => (0, row + 1),
            "UPPER_ROW" or "LOWER_COL" => row => (row + 1, count),
            "UPPER_DIAG_ROW" or "LOWER_DIAG_COL" => row => (row, count),
            _ => throw new VrplibException(
                FaultCodes.Unsupported, $"EDGE_WEIGHT_FORMAT {Spelling.Quote(format)} is unknown. Use FULL_MATRIX."),
        };
        var due = Enumerable.Range(0, count).Select(columns).Sum(span => span.End - span.First);
        if (weights.Count != due)
        {
            throw new VrplibException(FaultCodes.Conflict, $"EDGE_WEIGHT_SECTION has {weights.Count} values, where {format} takes {due}.");
        }

        var matrix = Enumerable.Range(0, count).Select(_ => new double[count]).ToArray();
        var (next, mirrored) = (0, format != "FULL_MATRIX");
        for (var row = 0; row < count; row++)
        {
            for (var (column, end) = columns(row); column < end; column++)
            {
                matrix[row][column] = weights[next++];
                matrix[column][row] = mirrored ? matrix[row][column] : matrix[column][row];
            }
        }

        return matrix;
    }

    /// <summary>Replaces each leg by the shortest path, which rounding can make shorter than the direct way.</summary>
    public static double[][] ShortestPaths(double[][] matrix)
    {
        for (var via = 0; via < matrix.Length; via++)
        {
            foreach (var row in matrix)
            {
                for (var to = 0; to < row.Length; to++)
                {
                    var detour = row[via] + matrix[via][to];
                    row[to] = detour < row[to] ? detour : row[to];
                }
            }
        }

        return matrix;
    }

    /// <summary>The shortest path from one node to each, by Dijkstra's method.</summary>
    public static double[] Shortest(int count, int source, Func<int, int, double> leg)
    {
        var (lengths, open) = (new double[count], Enumerable.Range(0, count).ToList());
        Array.Fill(lengths, double.PositiveInfinity);
        lengths[source] = 0;
        while (open.Count > 0)
        {
            var nearest = open.MinBy(node => lengths[node]);
            open.Remove(nearest);
            open.ForEach(node => lengths[node] = Math.Min(lengths[node], lengths[nearest] + leg(nearest, node)));
        }

        return lengths;
    }
}
