# -*- coding: iso-8859-1 -*-
café = "crème"
café.size
