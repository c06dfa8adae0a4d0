namespace Vcvrp.Dispatch.Units;

/// <summary>Units that another wave means to deliver too, with the destinations that it has for them.</summary>
internal sealed record SharedUnits(string WaveId, List<UnitDelivery> Units);
