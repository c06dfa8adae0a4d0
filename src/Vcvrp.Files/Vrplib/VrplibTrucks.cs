using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>Reads the vehicles of a file with several depots or several trips, where each has a home, as trucks.</summary>
internal sealed class VrplibTrucks(VrplibText file, BenchmarkNetwork network, VrplibFleet fleet, FaultLog log)
{
    private const string Homes = "VEHICLES_DEPOT_SECTION";
    private const string ReloadDepots = "VEHICLES_RELOAD_DEPOT_SECTION";
    private const string MaxReloads = "VEHICLES_MAX_RELOADS";
    private const string MaxReloadsOfEach = MaxReloads + "_SECTION";

    private bool IsMultiTrip => file.Text("TYPE")?.StartsWith("MTVRP", StringComparison.OrdinalIgnoreCase) == true;

    private int Listed => VrplibFleet.Size(file) ?? throw VrplibText.Missing("VEHICLES");

    /// <summary>Null where hired vehicles, with one trip each from any depot, say it all.</summary>
    public Truck[]? Read(int? chosenCount)
    {
        var (homes, trips) = (ReadHomes(), ReadMaxTrips());
        var count = chosenCount ?? VrplibFleet.Size(file);
        if (trips is null && (network.Depots.Length == 1 || count is null))
        {
            return network.DepotsKeepOneWindow ? null : throw new VrplibException(FaultCodes.Unsupported,
                $"The depots have different time windows, so each vehicle needs a home. Add VEHICLES and {Homes}.");
        }

        if (chosenCount is not null && (homes?.Distinct().Count() > 1 || trips?.Distinct().Count() > 1))
        {
            throw VrplibFleet.ListedOneByOne();
        }

        if (homes is null && network.Depots.Length > 1)
        {
            log.Warn($"The file has no {Homes}, so every vehicle starts and ends at the first depot, node {network.Depots[0]}.");
        }

        var size = VrplibText.Whole(count ?? Listed, "The number of vehicles", least: 1, most: RequestLimits.MaxTrucks);
        return [.. Enumerable.Range(0, size).Select(i => Create(i, Row(homes ?? [network.Depots[0]], i), Row(trips ?? [1], i)))];

        // Rows are fewer than vehicles only where they are all alike.
        static T Row<T>(T[] rows, int vehicle) => rows[Math.Min(vehicle, rows.Length - 1)];
    }

    private static void RefuseForSeveralTrips(bool applies, string what, string remedy)
    {
        if (applies)
        {
            throw new VrplibException(FaultCodes.Unsupported, $"{what} not supported for vehicles that make several trips. {remedy}.");
        }
    }

    private static int MaxTrips(double reloads) => VrplibText.Whole(reloads, MaxReloads, most: int.MaxValue - 1) + 1;

    private Truck Create(int vehicle, int home, int? maxTrips)
    {
        var (type, window) = (fleet.TypeOf(vehicle), network.Windows?[home]);
        if (maxTrips != 1)
        {
            // The file means these for a vehicle's whole day, and a request for each of its trips.
            RefuseForSeveralTrips(type.FixedCost > 0, "VEHICLES_FIXED_COST_SECTION is", "Remove it to plan without that cost");
            RefuseForSeveralTrips(type.MaxDistance is not null, "DISTANCE is", "Remove it, or give VEHICLES_MAX_DURATION");
            RefuseForSeveralTrips(!network.DepotsKeepOneWindow, "Depots with different time windows are", "Give them all the same window");
        }

        return new()
        {
            Id = string.Create(CultureInfo.InvariantCulture, $"truck-{vehicle + 1}"),
            VehicleType = type.Id,
            Start = BenchmarkRequest.NodeId(home),
            AvailableFrom = window is not null && BenchmarkNetwork.Time(window[0]) is var opens && opens > network.Opens ? opens : null,
            AvailableUntil = window is not null && type.ReturnsToDepot == true ? BenchmarkNetwork.Time(window[1]) : null,
            MaxTrips = maxTrips,
        };
    }

    private int[]? ReadHomes() =>
        file.Section(Homes) is null ? null : [.. file.Rows(Homes, Listed, 1)!.Select(row => Depot(row[0], Homes))];

    /// <summary>For each vehicle, or one figure for all. Null where none may load again.</summary>
    private int?[]? ReadMaxTrips()
    {
        var mayReload = file.Section(ReloadDepots) is null ? null : file.Lists(ReloadDepots, Listed)!.Select(MayReload).ToList();
        if (mayReload is null && !IsMultiTrip)
        {
            return null;
        }

        int? ofAll = file.Number(MaxReloads) is { } reloads ? MaxTrips(reloads) : null;
        var ofEach = file.Section(MaxReloadsOfEach) is null ? null : file.Rows(MaxReloadsOfEach, Listed, 1);
        return
        [
            .. Enumerable.Range(0, mayReload?.Count ?? ofEach?.Length ?? 1)
                .Select(i => mayReload?[i] == false ? 1 : ofEach is null ? ofAll : MaxTrips(ofEach[i][0])),
        ];
    }

    private bool MayReload(double[] depots, int vehicle) => depots.Select(node => Depot(node, ReloadDepots)).Distinct().Count() switch
    {
        0 => false,
        var count when count == network.Depots.Length => true,
        var count => throw new VrplibException(FaultCodes.Unsupported,
            $"{ReloadDepots} lets vehicle {vehicle + 1} reload at {count} of the {network.Depots.Length} depots, "
            + "but a truck may load at any. List them all, or none."),
    };

    private int Depot(double number, string section) => Array.Exists(network.Depots, depot => depot + 1 == number)
        ? (int)number - 1
        : throw new VrplibException(
            FaultCodes.Conflict, $"{section} names {number}, which is not a depot. Correct it, or add it to DEPOT_SECTION.");
}
