/**
 * The ports that the port counts size, for a project whose checkout is absent. With them the project's own connections
 * give lower bounds.
 */
export const STAND_INS = `module Svc {
  active component ActiveRateGroup { output port RateGroupMemberOut: [ActiveRateGroupOutputPorts] Sched }
  passive component PassiveRateGroup { output port RateGroupMemberOut: [PassiveRateGroupOutputPorts] Sched }
  passive component RateGroupDriver { output port CycleOut: [RateGroupDriverRateGroupPorts] Cycle }
  active component CommandDispatcher {
    output port compCmdSend: [CmdDispatcherComponentCommandPorts] Fw.Cmd
    output port seqCmdStatus: [CmdDispatcherSequencePorts] Fw.CmdResponse
  }
  queued component Health { output port PingSend: [HealthPingPorts] Svc.Ping }
}
module CdhCore {
  instance cmdDisp: Svc.CommandDispatcher
  instance $health: Svc.Health
  topology Subtopology { instance cmdDisp; instance $health; port seqCmdStatus = cmdDisp.seqCmdStatus }
}
`;
