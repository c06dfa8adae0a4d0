namespace Vcvrp.Dispatch.Units;

/// <summary>Units that another wave orders too.</summary>
/// <param name="WaveId">That wave.</param>
/// <param name="Units">Those that it means to deliver, with the destinations that it has for them.</param>
/// <param name="Cancelled">The ids of those that a dispatcher has cancelled there.</param>
internal sealed record SharedUnits(string WaveId, List<UnitDelivery> Units, List<string> Cancelled);
