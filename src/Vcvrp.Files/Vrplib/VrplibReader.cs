using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>Reads VRPLIB: capacities, mixed fleets, time windows, release times, limits on routes, depots, trips and prizes.</summary>
internal static class VrplibReader
{
    private const string Services = "SERVICE_TIME_SECTION";

    public static PlanRequest? Read(string fileName, string text, VrplibOptions options, FaultLog log)
    {
        try
        {
            return Read(new VrplibText(text), Path.GetFileNameWithoutExtension(fileName), options, log);
        }
        catch (VrplibException exception)
        {
            exception.Report(fileName, log);
            return null;
        }
    }

    private static PlanRequest Read(VrplibText file, string name, VrplibOptions options, FaultLog log)
    {
        var dimension = file.Number("DIMENSION") ?? throw VrplibText.Missing("DIMENSION");
        var count = VrplibText.Whole(dimension, "DIMENSION", least: 1, most: RequestLimits.MaxLocations);
        var type = file.Text("TYPE")?.ToUpperInvariant();
        var open = options.Open || type == "OVRP";
        var demands = file.Rows("DEMAND_SECTION", count, 1) ?? throw VrplibText.Missing("DEMAND_SECTION");
        var windows = file.Rows("TIME_WINDOW_SECTION", count, 2);
        var releases = file.Rows("RELEASE_TIME_SECTION", count, 1);
        var services = ServiceMinutes(file, count);
        var fleet = VrplibFleet.Read(file, count, options, open);
        if (file.Number("DISTANCE") is { } longest)
        {
            fleet = services is null || Array.TrueForAll(services, minutes => minutes == 0)
                ? fleet.WithEach(truck => truck with { MaxDistance = longest })
                : throw new VrplibException(FaultCodes.Unsupported, "A DISTANCE that includes service times is not supported. Remove one.");
        }

        var weightType = file.Text("EDGE_WEIGHT_TYPE")?.ToUpperInvariant() ?? throw VrplibText.Missing("EDGE_WEIGHT_TYPE");
        var rounding = options.Rounding ?? PublishedRounding(type, weightType, isExact: open || windows is not null);
        var points = file.Rows("NODE_COORD_SECTION", count, 2);
        var network = new BenchmarkNetwork(Depots(file, count), points, Weights(file, weightType, points, count), rounding)
        {
            Windows = windows,
            Services = services,
        };
        var trucks = new VrplibTrucks(file, network, fleet, log).Read(options.Vehicles);
        var holdCosts = VrplibPrizes.HoldCosts(file, demands, network.Depots, log);
        name = file.Text("NAME") is { Length: > 0 } given ? given : name;
        file.RefuseUnused();
        if (network.Weights is null && options.Rounding is null)
        {
            BenchmarkScale.CheckRounding(points!, network.Depots[0], rounding, log);
        }

        if (trucks is not null && file.Section(Services) is not null && network.Depots.Any(depot => services![depot] > 0))
        {
            log.Warn($"{Services} gives a depot a service time, which was ignored. Loading takes no time.");
        }

        var site = network.ToSite(fleet, log, trucks);
        var request = BenchmarkRequest.Create(name, site, demands.Select(row => row[0]), options.Split || type == "SDVRP", log, WithTerms);
        var isTimed = (windows ?? releases) is not null || trucks is not null || fleet.Types.Any(truck => truck.MaxMinutes is not null);
        return request with { DepartAt = isTimed ? network.Opens : null };

        OrderLine WithTerms(int node, OrderLine line) => line with
        {
            ReadyAt = releases is not null && BenchmarkNetwork.Time(releases[node][0]) is var time && time > network.Opens ? time : null,
            HoldCost = holdCosts?[node],
        };
    }

    private static Rounding PublishedRounding(string? type, string weightType, bool isExact) => (weightType, type) switch
    {
        ("CEIL_2D", _) => Rounding.Up,
        (not "EUC_2D", _) or (_, "HFVRP" or "MDVRP") => Rounding.None,
        (_, "PCVRPTW" or "MTVRPTWR") => Rounding.Dimacs,
        _ => isExact ? Rounding.None : Rounding.Nearest,
    };

    private static double[]? ServiceMinutes(VrplibText file, int count) =>
        file.Rows(Services, count, 1) is { } rows ? Array.ConvertAll(rows, row => row[0])
        : file.Number("SERVICE_TIME") is { } minutes ? [.. Enumerable.Repeat(minutes, count)]
        : null;

    private static double[][]? Weights(VrplibText file, string weightType, double[][]? points, int count)
    {
        if (weightType == "EXPLICIT")
        {
            return VrplibDistances.Explicit(file, count);
        }

        if (weightType is not ("EUC_2D" or "CEIL_2D" or "EXACT_2D") || file.Text("EDGE_WEIGHT_FORMAT") is not (null or "FUNCTION"))
        {
            var message = $"EDGE_WEIGHT_TYPE {Spelling.Quote(weightType)} is not supported in this form. Use EUC_2D, CEIL_2D or EXPLICIT.";
            throw new VrplibException(FaultCodes.Unsupported, message);
        }

        return points is null ? throw VrplibText.Missing("NODE_COORD_SECTION") : null;
    }

    private static int[] Depots(VrplibText file, int count)
    {
        var listed = file.Section("DEPOT_SECTION") ?? [1];
        var numbers = listed is [.. var nodes, -1] ? nodes : listed;
        int[] depots = [.. numbers.Select(node => VrplibText.Whole(node, "A depot", least: 1, most: count) - 1)];
        VrplibText.Whole(depots.Length, "The number of nodes in DEPOT_SECTION", least: 1, most: RequestLimits.MaxDepots + 1);
        return depots.CountBy(node => node).FirstOrDefault(node => node.Value > 1) is { Value: > 1, Key: var twice }
            ? throw new VrplibException(FaultCodes.Duplicate, $"DEPOT_SECTION has {twice + 1} twice. Keep one.")
            : depots;
    }
}
