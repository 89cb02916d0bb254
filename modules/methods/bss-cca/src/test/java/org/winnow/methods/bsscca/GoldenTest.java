package org.winnow.methods.bsscca;

import org.winnow.golden.GoldenContract;

class GoldenTest extends GoldenContract {}
