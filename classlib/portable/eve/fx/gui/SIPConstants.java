package eve.fx.gui;

/** States of the on-screen keyboard. */
public interface SIPConstants {
  int SIP_CURRENT = -1;
  int SIP_FREEZE = 8;
  int SIP_IS_ON = 1;
  int SIP_LEAVE_BUTTON = 2;
  int SIP_LOCK = 4;
  int SIP_ON = 1;
  int SIP_OVERRIDE_USE_SIP = 32;
  int SIP_REMOVE_BUTTON = 64;
  int SIP_UNFREEZE = 16;
}
