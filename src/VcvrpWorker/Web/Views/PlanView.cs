using Vcvrp.Contracts;

namespace VcvrpWorker.Web.Views;

/// <summary>A plan with as much of its site as it takes to draw it.</summary>
internal sealed record PlanView(
    string WaveId,
    DateTimeOffset? DepartAt,
    string Depot,
    Plan Plan,
    RouteMap Map,
    IReadOnlyList<ItemType> ItemTypes,
    IReadOnlyList<VehicleType> VehicleTypes)
{
    public int? Version { get; init; }

    public PlanComparison? Previous { get; init; }

    public static PlanView Of(Plan plan, string waveId, Site site, DateTimeOffset? departAt) =>
        new(waveId, departAt, site.Depot, plan, RouteMap.Of(plan, site), site.ItemTypes, site.VehicleTypes);
}
