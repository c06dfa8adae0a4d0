using System.Globalization;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>A benchmark file's vehicles, with those that are alike as one type.</summary>
/// <param name="Types">In the order of the file.</param>
/// <param name="Clients">The nodes that each type may serve. Null where all may serve any.</param>
internal sealed record VrplibFleet(VehicleType[] Types, HashSet<int>[]? Clients = null)
{
    private const string Capacities = "CAPACITY_SECTION";
    private const string Durations = "VEHICLES_MAX_DURATION_SECTION";
    private const string AllowedClients = "VEHICLES_ALLOWED_CLIENTS_SECTION";

    /// <summary>The index in <see cref="Types"/> of each vehicle, where the file lists them one by one.</summary>
    private int[]? KindOfEach { get; init; }

    public static VehicleType Truck(double capacity, int? available, bool open) => new()
    {
        Id = "truck",
        MaxItems = VrplibText.Whole(capacity, "The capacity", least: 1),
        Available = available,
        ReturnsToDepot = open ? null : true,
    };

    public static int? Size(VrplibText file) =>
        file.Number("VEHICLES") is { } vehicles ? VrplibText.Whole(vehicles, "VEHICLES", least: 1) : null;

    public static VrplibException ListedOneByOne() =>
        new(FaultCodes.Conflict, "The file lists its vehicles one by one. Leave out --vehicles.");

    public static VrplibFleet Read(VrplibText file, int nodes, VrplibOptions options, bool open)
    {
        var count = Size(file);
        if ((file.Section(Capacities) ?? file.Section(Durations) ?? file.Section(AllowedClients)) is null)
        {
            return new([Truck(Capacity(file), options.Vehicles ?? count, open) with { MaxMinutes = MaxDuration(file) }]);
        }

        return options.Vehicles is null
            ? ReadEach(file, count ?? throw VrplibText.Missing("VEHICLES"), nodes, open)
            : throw ListedOneByOne();
    }

    /// <summary>The ids of the types that may serve a node. Null for all.</summary>
    public string[]? TypesAt(int node) => Clients is null || Array.TrueForAll(Clients, clients => clients.Contains(node))
        ? null
        : [.. Types.Where((_, index) => Clients[index].Contains(node)).Select(type => type.Id)];

    public VehicleType TypeOf(int vehicle) => Types[KindOfEach?[vehicle] ?? 0];

    public VrplibFleet WithEach(Func<VehicleType, VehicleType> change) => this with { Types = [.. Types.Select(change)] };

    private static double Capacity(VrplibText file) => file.Number("CAPACITY") ?? throw VrplibText.Missing("CAPACITY");

    private static double? MaxDuration(VrplibText file) => file.Number("VEHICLES_MAX_DURATION");

    private static VrplibFleet ReadEach(VrplibText file, int count, int nodes, bool open)
    {
        var (capacities, durations) = (file.Rows(Capacities, count, 1), file.Rows(Durations, count, 1));
        var fixedCosts = file.Rows("VEHICLES_FIXED_COST_SECTION", count, 1);
        var rates = file.Rows("VEHICLES_UNIT_DISTANCE_COST_SECTION", count, 1);
        var clients = file.Lists(AllowedClients, count)?.Select(list => list.Select(Node).ToHashSet()).ToList();
        var distinct = clients?.Distinct(HashSet<int>.CreateSetComparer()).ToList();

        // PyVRP's copies hold costs in hundredths, because it takes whole numbers only.
        var scale = file.Text("COMMENT")?.Contains("PyVRP", StringComparison.Ordinal) == true ? 100 : 1;
        var vehicles = Enumerable.Range(0, count)
            .Select(i => (
                Type: Truck(capacities?[i][0] ?? Capacity(file), null, open) with
                {
                    FixedCost = fixedCosts?[i][0] / scale ?? 0,
                    CostPerDistance = rates?[i][0] / scale ?? 1,
                    MaxMinutes = durations?[i][0] ?? MaxDuration(file),
                },
                Clients: distinct?.Find(clients![i].SetEquals)))
            .ToList();
        var kinds = vehicles.CountBy(vehicle => vehicle).ToList();
        var shared = kinds.DistinctBy(kind => kind.Key.Type.MaxItems).Count() < kinds.Count;
        var types = kinds.Select((kind, index) => kind.Key.Type with
        {
            Id = string.Create(CultureInfo.InvariantCulture, $"truck-{kind.Key.Type.MaxItems}{(shared ? $"-{index + 1}" : "")}"),
            Available = kind.Value,
        });
        return new([.. types], clients is null ? null : [.. kinds.Select(kind => kind.Key.Clients!)])
        {
            KindOfEach = [.. vehicles.Select(vehicle => kinds.FindIndex(kind => kind.Key == vehicle))],
        };

        int Node(double number) => VrplibText.Whole(number, $"A node in {AllowedClients}", least: 1, most: nodes) - 1;
    }
}
