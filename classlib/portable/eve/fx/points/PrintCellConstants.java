package eve.fx.points;

import eve.fx.AlignmentConstants;

/** The constraints and tags of print cells, which are those of controls. */
public interface PrintCellConstants extends AlignmentConstants {}
