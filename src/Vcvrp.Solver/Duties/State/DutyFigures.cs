namespace Vcvrp.Solver.Duties.State;

/// <summary>What a duty adds to the totals of a search, or those totals.</summary>
internal readonly record struct DutyFigures(
    double Cost,
    long Overtime,
    double ExcessLoad,
    int MissingLegs,
    int Vehicles,
    int Trips,
    int Stops,
    int Infeasible,
    int Late,
    int Overloaded,
    int Type)
{
    public static DutyFigures Of(Duty duty, double cost) => new(
        cost,
        duty.Overtime,
        duty.ExcessLoad,
        duty.MissingLegs,
        duty.AddsVehicle ? 1 : 0,
        duty.Count,
        duty.Stops,
        duty.IsFeasible ? 0 : 1,
        duty.Overtime > 0 ? 1 : 0,
        duty.ExcessLoad > 0 ? 1 : 0,
        duty.Vehicle.Type.Index);

    public DutyFigures Replacing(in DutyFigures old, in DutyFigures now) => new(
        Cost + (now.Cost - old.Cost),
        Overtime + now.Overtime - old.Overtime,
        Overloaded + now.Overloaded == old.Overloaded ? 0 : ExcessLoad + (now.ExcessLoad - old.ExcessLoad),
        MissingLegs + now.MissingLegs - old.MissingLegs,
        Vehicles + now.Vehicles - old.Vehicles,
        Trips + now.Trips - old.Trips,
        Stops + now.Stops - old.Stops,
        Infeasible + now.Infeasible - old.Infeasible,
        Late + now.Late - old.Late,
        Overloaded + now.Overloaded - old.Overloaded,
        Type: 0);
}
