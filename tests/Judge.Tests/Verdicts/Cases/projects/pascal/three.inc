const Zero = 0;
