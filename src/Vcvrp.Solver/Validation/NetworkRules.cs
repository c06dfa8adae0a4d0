using Vcvrp.Contracts;

namespace Vcvrp.Solver.Validation;

/// <summary>Rules for the ways between places. A distance may be as large as it likes, to mean no way.</summary>
internal static class NetworkRules
{
    private const double MaxSpeed = 10_000;
    private const double MaxDetourFactor = 1_000;

    public static void Check(ErrorList errors, Site site)
    {
        errors.Number("speed", site.Speed, least: 0.1, most: MaxSpeed);
        errors.Number("detourFactor", site.DetourFactor, least: 0.001, most: MaxDetourFactor);
        errors.Each("roads", site.Roads, RequestLimits.MaxRoads, (road, _) =>
        {
            errors.Id("from", road.From);
            errors.Id("to", road.To);
            errors.Number("distance", road.Distance);
            errors.Number("minutes", road.Minutes);
        });

        if (site is { RoadDistances: true, Roads: not null })
        {
            errors.Add("roadDistances", ErrorCodes.Conflict, $"The site has both roads and roadDistances. Keep one of them.");
        }

        if (site is { Matrix: not null, Roads: not null })
        {
            errors.Add("matrix", ErrorCodes.Conflict, $"The site has both roads and a matrix. Keep one of them.");
        }
        else if (site is { Matrix: not null, Locations.Count: > 0 })
        {
            CheckMatrix(errors, site.Matrix, site.Locations.Count);
        }
    }

    private static void CheckMatrix(ErrorList errors, TravelMatrix matrix, int size)
    {
        using var step = errors.Enter("matrix");
        if (size > RequestLimits.MaxMatrixLocations)
        {
            errors.Add(null, ErrorCodes.LimitExceeded,
                $"The matrix has {size:N0} locations; the limit is {RequestLimits.MaxMatrixLocations:N0}. Use roads or coordinates.");
            return;
        }

        if (matrix.Distances is null)
        {
            errors.Add("distances", ErrorCodes.Required, $"distances is missing. Give a row for each location.");
        }

        CheckTable(errors, "distances", matrix.Distances, size);
        CheckTable(errors, "minutes", matrix.Minutes, size);
    }

    private static void CheckTable(ErrorList errors, string field, IReadOnlyList<IReadOnlyList<double?>>? rows, int size)
    {
        if (rows is not null && rows.Count != size)
        {
            errors.Add(
                field, ErrorCodes.CountMismatch, $"There are {rows.Count} rows for {size} locations. Give one for each, in their order.");
            return;
        }

        errors.Each(field, rows, size, (row, _) =>
        {
            if (row.Count != size)
            {
                errors.Add(null, ErrorCodes.CountMismatch,
                    $"The row has {row.Count} cells for {size} locations. Give one for each, with null where there is no way.");
            }

            for (int column = 0, columns = Math.Min(size, row.Count); column < columns; column++)
            {
                if (row[column] is { } cell && cell is not (>= 0 and <= double.MaxValue))
                {
                    using var step = errors.Enter(null, column);
                    errors.Add(null, double.IsFinite(cell) ? ErrorCodes.OutOfRange : ErrorCodes.NotFinite,
                        $"{cell} cannot be a leg's figure. Give 0 or more, or null where there is no way.");
                }
            }
        });
    }
}
